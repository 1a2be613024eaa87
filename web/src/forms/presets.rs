//! Strategies to choose from by name.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Preset {
    pub(crate) name: &'static str,
    pub(crate) help: &'static str,
    pub(crate) notation: &'static str,
}

#[rustfmt::skip]
const PRESETS: [[&str; 3]; 24] = [
    ["Automatic", "The best that we know: get feasible, then anneal.", "auto"],
    ["Hill climbing, union", "Takes any change of time or of room that is no worse.", "HC(T+R)"],
    ["Hill climbing, composition", "Each move changes a lecture's time and then its room.", "HC(T*R)"],
    ["Hill climbing, token ring", "Climbs on times, then on rooms, in turn.", "HC(T) > HC(R)"],
    ["Tabu search, union", "Makes the best change of time or of room that is not tabu.", "TS(T+R)"],
    ["Tabu search, composition", "Makes the best change of both time and room that is not tabu.", "TS(T*R)"],
    ["Tabu search, token ring", "Tabu search on times, then on rooms, in turn.", "TS(T) > TS(R)"],
    ["Hill climbing, best kick of 2", "The paper's b2: when stuck, makes the best pair of related moves.", "HC(T+R) > BestKick(2)"],
    ["Hill climbing, relaxed kick of 2", "The paper's b2*: the two moves need only share a period.", "HC(T+R) > BestKick(2, synergy=relaxed)"],
    ["Hill climbing, best kick of 3", "The paper's b3: a deeper kick, and a far dearer one.", "HC(T+R) > BestKick(3)"],
    ["Tabu search, best kick of 2", "The paper's b2 with tabu search.", "TS(T+R) > BestKick(2)"],
    ["Tabu search, random kick of 10", "The paper's r10: when stuck, makes ten random moves.", "TS(T+R) > RandomKick(10)"],
    ["Tabu search, random kick of 20", "The paper's r20: when stuck, makes twenty random moves.", "TS(T+R) > RandomKick(20)"],
    ["Simulated annealing", "Moves and swaps lectures, taking worse moves ever more rarely.", "SA(M, temp=10..0.1)"],
    ["Late acceptance", "Takes a move that is no worse than the timetable of a while ago.", "LA(T+R, history=30)"],
    ["Great deluge", "Takes any move that stays under a falling level.", "GD(T+R)"],
    ["Your own acceptance rule", "Takes a move that costs at most a formula's value. Open the runner to write yours.", "Accept(T+R, limit=5 * (1 - progress))"],
    ["Iterated local search", "Climbs, kicks, and undoes each round that ends worse.", "HC(T+R, idle=20000) > RandomKick(10); keep=better"],
    ["Variable neighbourhood search", "Iterates, with a kick that grows while it gains nothing.", "HC(T+R, idle=20000) > RandomKick(2..20); keep=better"],
    ["Destroy and repair", "Lifts a few related lectures and puts them back greedily.", "SA(D, temp=10..0.1)"],
    ["Weights that adapt", "Draws each kind of move more often when it has lately gained.", "SA(T+R+K, temp=10..0.1, adapt=on)"],
    ["Your own synergy", "Kicks by chains of moves that share a curriculum and a day.", "HC(T+R) > BestKick(3, synergy=curriculum+day)"],
    ["Times first", "Anneals the times by long chains and pairs, and only then the rooms.", "SA(10C+E, temp=0.25, until=feasible) > SA(20X+12P+S+N, temp=1..0.4, share=65%) > SA(3K+P+M+S+W, temp=0.35..0.12)"],
    ["Weights that learn", "A clash that stays grows dearer, until it pays to make another in its place. Then it anneals.", "SA(16K+16M+8S+8C+L, temp=20, until=feasible) > SA(K+M+S, temp=10..0.1)"],
];

/// `auto` first, then the paper's strategies, then the rest of the syllabus.
pub(crate) fn presets() -> Vec<Preset> {
    PRESETS.map(|[name, help, notation]| Preset { name, help, notation }).to_vec()
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_prints_as_it_is_written() {
        for preset in super::presets() {
            assert_eq!(
                preset.notation.parse::<kicktable_solver::Plan>().unwrap().to_string(),
                preset.notation
            );
        }
    }
}

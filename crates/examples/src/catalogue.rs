//! The names that the examples are made of.

/// For each department, four courses in each of three years.
#[rustfmt::skip]
pub(super) const DEPARTMENTS: [(&str, [[&str; 4]; 3]); 10] = [
    ("Mathematics", [
        ["Algebra", "Calculus", "Geometry", "Logic"],
        ["Real Analysis", "Probability", "Group Theory", "Numerical Methods"],
        ["Topology", "Optimisation", "Number Theory", "Graph Theory"],
    ]),
    ("Physics", [
        ["Mechanics", "Optics", "Waves", "Astronomy"],
        ["Electromagnetism", "Thermodynamics", "Relativity", "Electronics"],
        ["Quantum Theory", "Solid State", "Cosmology", "Fluid Dynamics"],
    ]),
    ("Computing", [
        ["Programming", "Discrete Structures", "Digital Circuits", "Web Design"],
        ["Algorithms", "Databases", "Operating Systems", "Networks"],
        ["Compilers", "Machine Learning", "Cryptography", "Graphics"],
    ]),
    ("Biology", [
        ["Cell Biology", "Botany", "Zoology", "Evolution"],
        ["Genetics", "Ecology", "Physiology", "Microbiology"],
        ["Immunology", "Neuroscience", "Bioinformatics", "Marine Life"],
    ]),
    ("Chemistry", [
        ["Atoms and Bonds", "Organic Chemistry", "Kinetics", "Laboratory Skills"],
        ["Spectroscopy", "Inorganic Chemistry", "Biochemistry", "Synthesis"],
        ["Catalysis", "Polymers", "Electrochemistry", "Drug Design"],
    ]),
    ("Geography", [
        ["Landforms", "Cartography", "Climate", "Population"],
        ["Hydrology", "Cities", "Remote Sensing", "Soils"],
        ["Glaciers", "Transport", "Natural Hazards", "Regional Planning"],
    ]),
    ("Economics", [
        ["Microeconomics", "Macroeconomics", "Statistics", "Accounting"],
        ["Econometrics", "Game Theory", "Public Finance", "Trade"],
        ["Labour Markets", "Banking", "Development", "Auctions"],
    ]),
    ("History", [
        ["Ancient World", "Middle Ages", "Modern Europe", "Sources"],
        ["Renaissance", "Empires", "Revolutions", "Archaeology"],
        ["Cold War", "History of Science", "Migration", "Archives"],
    ]),
    ("Philosophy", [
        ["Ethics", "Knowledge", "Greek Thought", "Argument"],
        ["Metaphysics", "Aesthetics", "Political Theory", "Enlightenment"],
        ["Mind", "Meaning", "Phenomenology", "Bioethics"],
    ]),
    ("Psychology", [
        ["Perception", "Memory", "Child Development", "Research Methods"],
        ["Cognition", "Personality", "Social Behaviour", "Psychometrics"],
        ["Clinical Practice", "Language", "Emotion", "Decision Making"],
    ]),
];

const BUILDINGS: [&str; 3] = ["Main", "North", "River"];

/// The name and building of the room at `rank`, counted from the largest.
pub(super) fn room(rank: usize) -> (String, &'static str) {
    let building = BUILDINGS[rank % BUILDINGS.len()];
    let name = match rank / BUILDINGS.len() {
        0 => format!("{building} Hall"),
        number => format!("{building} {}0{}", 1 + number / 4, 1 + (number - 1) % 3),
    };
    (name, building)
}

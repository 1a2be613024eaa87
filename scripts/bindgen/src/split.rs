//! Moves the code of some views into a module of its own, which the page loads when it needs them.
//!
//! Yew reaches a component only through the function table. So the entries that name one of the
//! given Rust paths move, with all that only they call. The later module shares the first one's
//! memory and table, and fills those entries in as it starts.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;

use walrus::ir::{Value, Visitor, dfs_in_order};
use walrus::{
    ConstExpr, ElementItems, ElementKind, FunctionBuilder, FunctionId, FunctionKind, GlobalKind,
    ImportedFunction, Module, TableId,
};

/// The module name under which the later part imports from the first.
const FIRST: &str = "first";
/// An export of the page. If an entry that has moved is called early, its stand-in has the later
/// part loaded at once.
const LOAD_NOW: &str = "load_views_now";
/// In instructions. Shorter functions are not worth a stand-in.
const SHORTEST_MOVED: u64 = 40;

/// Functions go by their indices, which are the same each time that the module is parsed.
struct Plan {
    /// By slot in the table.
    moved_entries: BTreeMap<i32, usize>,
    moved: BTreeSet<usize>,
    /// Those that stay, and are called by one that moves.
    shared: BTreeSet<usize>,
}

pub(crate) fn split(bytes: &[u8], paths: &[String]) -> Result<[Vec<u8>; 2], Box<dyn Error>> {
    let (mut first, mut later) = (Module::from_buffer(bytes)?, Module::from_buffer(bytes)?);
    let plan = Plan::of(&mut first, paths)?;
    keep_first(&mut first, &plan)?;
    keep_later(&mut later, &plan)?;
    Ok([first, later].map(|mut module| {
        walrus::passes::gc::run(&mut module);
        module.emit_wasm()
    }))
}

#[derive(Default)]
struct Callees(Vec<FunctionId>);

impl Visitor<'_> for Callees {
    fn visit_function_id(&mut self, function: &FunctionId) {
        self.0.push(*function);
    }
}

fn callees(module: &Module, function: FunctionId) -> Vec<FunctionId> {
    let mut found = Callees::default();
    if let FunctionKind::Local(local) = &module.funcs.get(function).kind {
        dfs_in_order(&mut found, local, local.entry_block());
    }
    found.0
}

fn reach(module: &Module, mut waiting: Vec<FunctionId>) -> BTreeSet<FunctionId> {
    let mut found = BTreeSet::from_iter(waiting.iter().copied());
    while let Some(function) = waiting.pop() {
        waiting.extend(callees(module, function).into_iter().filter(|&callee| found.insert(callee)));
    }
    found
}

fn function_table(module: &Module) -> Result<TableId, Box<dyn Error>> {
    Ok(module.tables.main_function_table()?.ok_or("the module has no function table")?)
}

fn entries(module: &mut Module) -> Vec<(i32, &mut FunctionId)> {
    let segments =
        module.elements.iter_mut().filter_map(|element| match (&element.kind, &mut element.items) {
            (
                &ElementKind::Active { offset: ConstExpr::Value(Value::I32(first)), .. },
                ElementItems::Functions(all),
            ) => Some((first..).zip(all)),
            _ => None,
        });
    segments.flatten().collect()
}

impl Plan {
    fn of(module: &mut Module, paths: &[String]) -> Result<Self, String> {
        let table = Vec::from_iter(entries(module).into_iter().map(|(slot, function)| (slot, *function)));
        let names = |function, path: &String| {
            // In a function's name, a hash may follow that of a crate.
            let (package, path) = path.split_once("::").unwrap_or((path, ""));
            let mentions =
                module.funcs.get(function).name.iter().flat_map(|name| name.split(package).skip(1));
            mentions.filter_map(|rest| rest.split_once("::")).any(|(_, within)| within.starts_with(path))
        };
        if let Some(stale) =
            paths.iter().find(|path| !table.iter().any(|&(_, function)| names(function, path)))
        {
            return Err(format!("no function in the table names {stale}"));
        }
        let is_long = |function| matches!(&module.funcs.get(function).kind, FunctionKind::Local(local) if local.size() >= SHORTEST_MOVED);
        let is_later = |&function: &FunctionId| {
            let is_worthwhile = || is_long(function) || callees(module, function).into_iter().any(is_long);
            paths.iter().any(|path| names(function, path)) && is_worthwhile()
        };
        let (later, mut roots): (Vec<_>, Vec<_>) =
            table.iter().map(|&(_, function)| function).partition(is_later);
        let is_exported = |&function: &FunctionId| module.exports.get_exported_func(function).is_some();
        roots.extend(module.funcs.iter().map(walrus::Function::id).filter(is_exported).chain(module.start));
        let staying = reach(module, roots);
        let is_local = |function| matches!(module.funcs.get(function).kind, FunctionKind::Local(_));
        let mut moved = reach(module, later);
        moved.retain(|function| !staying.contains(function) && is_local(*function));
        let called = moved.iter().flat_map(|&function| callees(module, function));
        let moved_entries = table.iter().filter(|(_, function)| moved.contains(function));
        Ok(Self {
            moved_entries: moved_entries.map(|(slot, function)| (*slot, function.index())).collect(),
            shared: called.filter(|callee| !moved.contains(callee)).map(|callee| callee.index()).collect(),
            moved: moved.iter().map(FunctionId::index).collect(),
        })
    }
}

fn keep_first(module: &mut Module, plan: &Plan) -> Result<(), Box<dyn Error>> {
    let functions = Vec::from_iter(module.funcs.iter().map(walrus::Function::id));
    let (table, load_now) = (function_table(module)?, module.exports.get_func(LOAD_NOW)?);
    let mut stand_ins = BTreeMap::new();
    for (&slot, &index) in &plan.moved_entries {
        let ty = module.funcs.get(functions[index]).ty();
        let (params, results) = module.types.params_results(ty);
        let (params, results) = (params.to_vec(), results.to_vec());
        let arguments = Vec::from_iter(params.iter().map(|&param| module.locals.add(param)));
        let mut builder = FunctionBuilder::new(&mut module.types, &params, &results);
        let mut body = builder.func_body();
        body.call(load_now);
        for &argument in &arguments {
            body.local_get(argument);
        }
        body.i32_const(slot).call_indirect(ty, table);
        stand_ins.insert(slot, builder.finish(arguments, &mut module.funcs));
    }
    for (slot, function) in entries(module) {
        *function = stand_ins.get(&slot).copied().unwrap_or(*function);
    }
    let Module { exports, memories, tables, globals, .. } = module;
    for (number, &index) in plan.shared.iter().enumerate() {
        exports.add(&format!("f{number}"), functions[index]);
    }
    for memory in memories.iter() {
        exports.add(&format!("m{}", memory.id().index()), memory.id());
    }
    for table in tables.iter() {
        exports.add(&format!("t{}", table.id().index()), table.id());
    }
    for global in globals.iter() {
        exports.add(&format!("g{}", global.id().index()), global.id());
    }
    Ok(())
}

fn keep_later(module: &mut Module, plan: &Plan) -> Result<(), Box<dyn Error>> {
    let (functions, table) =
        (Vec::from_iter(module.funcs.iter().map(walrus::Function::id)), function_table(module)?);
    let Module { imports, exports, elements, data, memories, tables, globals, funcs, start, .. } = module;
    *start = None;
    Vec::from_iter(imports.iter().map(walrus::Import::id)).into_iter().for_each(|id| imports.delete(id));
    Vec::from_iter(exports.iter().map(walrus::Export::id)).into_iter().for_each(|id| exports.delete(id));
    Vec::from_iter(elements.iter().map(walrus::Element::id)).into_iter().for_each(|id| elements.delete(id));
    Vec::from_iter(data.iter().map(walrus::Data::id)).into_iter().for_each(|id| data.delete(id));
    for (number, &index) in plan.shared.iter().enumerate() {
        let function = funcs.get_mut(functions[index]);
        let import = imports.add(FIRST, &format!("f{number}"), function.id());
        function.kind = FunctionKind::Import(ImportedFunction { import, ty: function.ty() });
    }
    let is_unused = |index: &usize| !plan.moved.contains(index) && !plan.shared.contains(index);
    (0..functions.len()).filter(is_unused).for_each(|index| funcs.delete(functions[index]));
    for memory in memories.iter_mut() {
        memory.data_segments.clear();
        memory.import = Some(imports.add(FIRST, &format!("m{}", memory.id().index()), memory.id()));
    }
    for table in tables.iter_mut() {
        table.elem_segments.clear();
        table.import = Some(imports.add(FIRST, &format!("t{}", table.id().index()), table.id()));
    }
    for id in Vec::from_iter(globals.iter().map(walrus::Global::id)) {
        globals.get_mut(id).kind = GlobalKind::Import(imports.add(FIRST, &format!("g{}", id.index()), id));
    }
    for (&slot, &index) in &plan.moved_entries {
        let kind = ElementKind::Active { table, offset: ConstExpr::Value(Value::I32(slot)) };
        let segment = elements.add(kind, ElementItems::Functions(vec![functions[index]]));
        tables.get_mut(table).elem_segments.insert(segment);
    }
    Ok(())
}

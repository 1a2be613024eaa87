//! Asks the files worker. Each request gets a worker of its own, which takes its memory with it.

use std::cell::Cell;

use futures_channel::oneshot;
use kicktable_bridge::{Request, Response, decode, encode};
use kicktable_project::{Choices, Export, Exported, File, Reading, TermProject};

use crate::browser::{Worker, WorkerEvent};

const UNEXPECTED: &str = "the file worker's answer could not be understood";

async fn ask(request: Request) -> Result<Response, String> {
    let failed = |reason| format!("the file worker stopped: {reason}");
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let on_event = move |event| drop(sender.take().map(|sender| sender.send(event)));
    let worker = Worker::spawn("kicktable-files-worker", on_event).map_err(failed)?;
    worker.send(encode(&request));
    drop(request);
    match receiver.await.map_err(|_| UNEXPECTED)? {
        WorkerEvent::Message(bytes) => decode(&bytes).ok_or_else(|| UNEXPECTED.to_owned()),
        WorkerEvent::Failed(reason) => Err(failed(reason)),
    }
}

pub(crate) async fn read(
    files: Vec<File>,
    current: TermProject,
    choices: Choices,
) -> Result<Reading, String> {
    match ask(Request::Read { files, current: Box::new(current), choices }).await? {
        Response::Read(reading) => Ok(*reading),
        Response::Export(_) => Err(UNEXPECTED.to_owned()),
    }
}

pub(crate) async fn export(project: TermProject, what: Export) -> Result<Exported, String> {
    match ask(Request::Export(Box::new(project), what)).await? {
        Response::Export(outcome) => outcome,
        Response::Read(_) => Err(UNEXPECTED.to_owned()),
    }
}

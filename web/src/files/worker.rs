//! Asks the files worker. Each request gets a worker of its own, which takes its memory with it.

use std::cell::Cell;

use futures_channel::oneshot;
use kicktable_bridge::{Request, Response, Unwritten};
use kicktable_experiment::Results;
use kicktable_project::{Choices, Export, Exported, File, Loaded, Project, Reading, Rejected};

use crate::browser::{Worker, WorkerError};

#[derive(Debug, thiserror::Error)]
pub(crate) enum FileError {
    #[error("the file worker stopped: {0}")]
    Worker(#[from] WorkerError),
    #[error(transparent)]
    Unwritten(#[from] Unwritten),
}

async fn ask(request: Request) -> Result<Response, WorkerError> {
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let on_event = move |event| drop(sender.take().map(|sender| sender.send(event)));
    let worker = Worker::spawn("kicktable-files-worker", on_event)?;
    worker.send(&request);
    drop(request);
    receiver.await.expect("the worker holds the sender")
}

pub(crate) async fn read(files: Vec<File>, current: Project, choices: Choices) -> Result<Reading, FileError> {
    match ask(Request::Read { files, current: Box::new(current), choices }).await? {
        Response::Read(reading) => Ok(*reading),
        _ => Err(WorkerError::Garbled.into()),
    }
}

pub(crate) async fn export(project: Project, what: Export) -> Result<Exported, FileError> {
    match ask(Request::Export(Box::new(project), what)).await? {
        Response::Export(outcome) => Ok(outcome?),
        _ => Err(WorkerError::Garbled.into()),
    }
}

pub(crate) async fn read_results(files: Vec<File>) -> Result<Result<Loaded<Results>, Rejected>, FileError> {
    match ask(Request::Results(files)).await? {
        Response::Results(outcome) => Ok(*outcome),
        _ => Err(WorkerError::Garbled.into()),
    }
}

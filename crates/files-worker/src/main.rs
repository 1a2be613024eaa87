//! The worker that reads and writes files. The page starts it only when it needs it, which keeps
//! the spreadsheet code out of the first load and parsing off the page's thread.

use kicktable_bridge::{Request, Response, Unwritten, post, serve};
use kicktable_experiment::read_results;
use kicktable_formats::{export, read, text};

fn main() {
    serve(|request| {
        post(&match request {
            Request::Read { files, current, choices } => {
                Response::Read(Box::new(read(&files, Some(&current), &choices)))
            }
            Request::Results(files) => Response::Results(Box::new(read_results(files, text))),
            Request::Export(project, what) => {
                Response::Export(export(&project, &what).map_err(Unwritten::because))
            }
        });
    });
}

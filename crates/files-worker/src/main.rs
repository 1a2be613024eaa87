//! The worker that reads and writes files. The page starts it only when it needs it, which keeps
//! the spreadsheet code out of the first load and parsing off the page's thread.

use kicktable_formats::{Request, Response, export, read};

fn main() {
    kicktable_worker::serve(|message| {
        let request = postcard::from_bytes(&message).expect("the page is of the same build");
        drop(message);
        let response = match request {
            Request::Read { files, current, choices } => {
                Response::Read(Box::new(read(&files, Some(&current), &choices)))
            }
            Request::Export(project, what) => Response::Export(export(&project, &what)),
        };
        kicktable_worker::post(&postcard::to_allocvec(&response).expect("a response can be encoded"));
    });
}

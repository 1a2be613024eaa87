//! Why a workbook cannot be read.

use crate::limits::{CELLS, UNPACKED_BYTES};
use crate::support::markup::XmlError;

/// A reader that stops at a limit has reported that, and gives `Ok`.
pub(super) type Outcome<T = ()> = Result<T, WorkbookError>;

#[derive(Debug, thiserror::Error)]
pub(super) enum WorkbookError {
    #[error("it is another kind of spreadsheet; save it as .xlsx")]
    OtherKind,
    #[error("it is too large when unpacked; the limit is {} MB", UNPACKED_BYTES >> 20)]
    TooLarge,
    #[error("a part is larger than the archive says")]
    Understated,
    #[error("it has too many texts; the limit is {CELLS}")]
    TooManyTexts,
    #[error("it lacks {0}")]
    Lacks(String),
    #[error("it has a password, is from before 1997, or is none; save it as a plain .xlsx")]
    NoWorkbookStream,
    #[error("it is from before 1997; save it as .xlsx")]
    TooOld,
    #[error("it has a password; save it without")]
    Password,
    #[error("it is cut short")]
    CutShort,
    #[error("it is damaged")]
    Damaged,
    #[error(transparent)]
    Xml(#[from] XmlError),
    #[error(transparent)]
    Xlsx(#[from] calamine::XlsxError),
    #[error(transparent)]
    Zip(#[from] zip::result::ZipError),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

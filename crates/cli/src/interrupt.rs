//! Signals that ask the work to end in good order.

use std::ffi::c_int;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::signal;

static IS_REQUESTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on Ctrl-C, `kill` and a closed terminal only set [`is_requested`].
pub(crate) fn catch() -> io::Result<()> {
    for signal in signals() {
        signal_hook::flag::register(signal, IS_REQUESTED.clone())?;
    }
    Ok(())
}

pub(crate) fn is_requested() -> bool {
    IS_REQUESTED.load(Ordering::Relaxed)
}

/// Ends the process as the signal would have, had it not been caught.
pub(crate) fn give_way() {
    // It returns only for a signal that it does not know.
    _ = signal_hook::low_level::emulate_default_handler(signal::SIGTERM);
}

#[cfg(windows)]
fn signals() -> Vec<c_int> {
    vec![signal::SIGINT, signal::SIGTERM, signal::SIGBREAK]
}

#[cfg(unix)]
fn signals() -> Vec<c_int> {
    // Under `nohup` the work is meant to outlast the terminal.
    let hang_up = (!is_ignored(signal::SIGHUP)).then_some(signal::SIGHUP);
    [signal::SIGINT, signal::SIGTERM].into_iter().chain(hang_up).collect()
}

#[cfg(unix)]
#[allow(unsafe_code, reason = "no safe interface reads a signal's action without replacing it")]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeroes are a valid `sigaction`, and without a new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}

//! What a nucleus tells this project's host, and never a node: a panic's message, std's output, and
//! that it is still running. It may import only a node's functions, so it leaves a note in memory
//! and asks for the time. src/nucleus/wasm/watcher.ts reads the notes.

use std::io::Write;
use std::panic::PanicInfo;
use std::ptr::{addr_of, addr_of_mut};

#[repr(u32)]
pub(crate) enum Kind {
    CheckIn = 1,
    Output,
    Panic,
    End,
}

extern "C" {
    fn now_timestamp() -> u64;
}

/// The kind, which the host sets back to 0; a number; and the address and length of some bytes.
static mut NOTE: [u32; 4] = [0; 4];
static mut WATCHED: bool = false;

/// Only this project's host calls this. It gives the address of the note.
pub fn watch() -> *const u32 {
    std::panic::set_hook(Box::new(report_panic));
    // SAFETY: a nucleus has one thread. The same goes for each use of these statics.
    unsafe {
        WATCHED = true;
        addr_of!(NOTE).cast()
    }
}

/// The host's answer, unless it is a node.
pub(crate) fn tell(kind: Kind, number: u32, bytes: &[u8]) -> Option<u64> {
    let note = [
        kind as u32,
        number,
        bytes.as_ptr() as u32,
        bytes.len() as u32,
    ];
    unsafe {
        WATCHED.then(|| {
            addr_of_mut!(NOTE).write_volatile(note);
            now_timestamp()
        })
    }
}

/// std holds back the end of a line that has no line break.
pub(crate) fn flush_output() {
    if unsafe { WATCHED } {
        let _ = std::io::stdout().flush();
    }
}

/// The note is `line:column:file`, a zero, and the message.
fn report_panic(info: &PanicInfo<'_>) {
    flush_output();
    let message = match (info.message(), info.payload().downcast_ref::<&str>()) {
        (Some(message), _) => message.to_string(),
        (None, text) => text.unwrap_or(&"Box<dyn Any>").to_string(),
    };
    let place = info
        .location()
        .map(|at| format!("{}:{}:{}", at.line(), at.column(), at.file()));
    let text = format!("{}\0{message}", place.unwrap_or_default());
    tell(Kind::Panic, 0, text.as_bytes());
}

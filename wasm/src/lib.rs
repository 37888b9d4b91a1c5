//! The two functions that `worker.js` calls. They stand in a crate of their own because naming an
//! export is `unsafe`, which the main crate forbids.

use std::cell::RefCell;

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    /// Hands the page one JSON message. It reads the bytes before it returns.
    fn post(start: *const u8, length: usize);
}

thread_local! {
    static REQUEST: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Room for the next request: its route, a line feed, and its JSON.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    REQUEST.with_borrow_mut(|request| {
        *request = vec![0; length];
        request.as_mut_ptr()
    })
}

/// Posts any events of the request, and then its reply.
#[unsafe(no_mangle)]
pub extern "C" fn answer() {
    let bytes = REQUEST.take();
    let text = String::from_utf8_lossy(&bytes);
    let (route, request) = text.split_once('\n').unwrap_or_default();
    // SAFETY: the pointer and the length are those of a string that outlives the call.
    sturmsheet::answer_json(route, request, &|json| unsafe { post(json.as_ptr(), json.len()) });
}

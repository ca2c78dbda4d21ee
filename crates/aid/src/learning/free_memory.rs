//! Hands freed memory back to the system.

/// Each message leaves an outdated copy of the personal model behind, a little smaller than the
/// next. glibc would keep these for good.
pub fn release() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: It takes a number, and may be called from any thread at any time.
        #[expect(unsafe_code, reason = "the standard library cannot trim the heap")]
        unsafe extern "C" {
            safe fn malloc_trim(spare_bytes: usize) -> std::ffi::c_int;
        }
        malloc_trim(0);
    }
}

//! What one user has written, and forgetting it.

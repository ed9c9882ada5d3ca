"""What thermal test rigs share: instruments, apparatus and the stream of fluid."""

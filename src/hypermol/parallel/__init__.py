"""Who does the work: threads, and the processes of a cluster job."""

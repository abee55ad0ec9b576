"""The tools behind the hooks: the cache, Node, and the files of the runtime."""

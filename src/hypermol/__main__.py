"""`python -m hypermol` is the `hypermol` command."""

from hypermol.cli.app import main

if __name__ == "__main__":
    main()

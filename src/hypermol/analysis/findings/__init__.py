"""What a run found, in numbers and sentences, and what it left unexplained."""

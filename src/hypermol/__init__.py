"""Recover moving molecules from cryo-EM particle images."""

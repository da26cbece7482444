"""Poses from nothing."""

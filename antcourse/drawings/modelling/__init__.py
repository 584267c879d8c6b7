"""The drawings of chapter 8, a module for each lesson."""

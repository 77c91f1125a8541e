"""The models: numpy only, no drawing and no files. Import them from `epicourse`."""

"""Each lesson's figures, explorers and predictions: models joined to widgets."""

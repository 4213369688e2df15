"""For each document, a plan (`<name>.yaml`) and the scene that it draws on (`<name>.py`)."""

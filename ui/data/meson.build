# The desktop file, the icon and the AppStream metadata.

/* Precompiled for the app; see gio-pch.h. */
#include <adwaita.h>

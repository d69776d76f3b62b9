# Each folder uses only folders above it in this list, and none knows the main window.
ems_module(common PCH widgets USES ems_ems ems_qt Qt6::Widgets Qt6::Concurrent)
ems_module(picture_import PCH widgets USES ems_common ems_imaging ems_artwork)
ems_module(pixel PCH widgets USES ems_common ems_artwork ems_imaging)

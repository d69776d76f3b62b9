# Each folder uses only folders above it in this list; tools/lint.py holds the includes to that.

# Plain C++.
ems_module(bits)
ems_module(alphabet USES ems_bits)
ems_module(bitmap USES ems_bits)
ems_module(wvg USES ems_alphabet)
ems_module(tpdu USES ems_alphabet ems_bitmap ems_wvg)
ems_module(melody USES ems_bits)
ems_module(midi USES ems_melody)
ems_module(card USES ems_bits)
target_link_libraries(ems_card PRIVATE ${Libical_LINK_LIBRARIES} Iconv::Iconv)
target_include_directories(ems_card SYSTEM PRIVATE ${Libical_INCLUDE_DIRS})
ems_module(message USES ems_card ems_bitmap ems_tpdu)
ems_module(smart USES ems_midi ems_message)
ems_module(ems USES ems_melody ems_message)
ems_module(handset USES ems_ems)

# Qt without widgets.
ems_module(qt PCH gui USES ems_bits Qt6::Gui)
ems_module(capture PCH gui USES ems_ems ems_qt)
target_link_libraries(ems_capture PRIVATE ${Pcap_LINK_LIBRARIES} $<LINK_ONLY:Boost::json> Boost::headers)
target_include_directories(ems_capture SYSTEM PRIVATE ${Pcap_INCLUDE_DIRS})
ems_module(modem PCH gui USES ems_capture)
target_link_libraries(ems_modem PRIVATE Qt6::SerialPort)
ems_module(imaging PCH gui USES ems_qt ems_message GIF::GIF JPEG::JPEG)
ems_module(artwork PCH gui USES ems_resources ems_tpdu Qt6::Svg)
ems_module(audio PCH gui USES ems_midi ems_message ems_qt ems_resources)
# Private, and without FluidSynth's own flags: the macros that come with these spoil the precompiled headers.
target_link_libraries(ems_audio PRIVATE Qt6::Multimedia ${FluidSynth_LINK_LIBRARIES})
target_include_directories(ems_audio SYSTEM PRIVATE ${FluidSynth_INCLUDE_DIRS})
ems_module(drawing PCH gui USES ems_wvg Qt6::Gui)
ems_module(svg PCH gui USES ems_drawing ems_imaging Qt6::Svg)
target_link_libraries(ems_svg PRIVATE PkgConfig::Clipper ZLIB::ZLIB)
ems_module(render PCH gui USES ems_handset ems_imaging ems_artwork ems_drawing)
ems_module(exchange PCH gui USES ems_render ems_audio ems_capture ems_smart)
# Not Boost::json: the macros that come with it spoil the precompiled headers.
target_link_libraries(ems_exchange PUBLIC $<LINK_ONLY:Boost::json> Boost::headers)
ems_module(advice PCH gui USES ems_ems ems_imaging)

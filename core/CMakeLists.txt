# A folder uses only what it declares, and only folders above it; tools/lint.py holds the includes to that.

# Plain C++.
set(EMS_PCH std)
ems_module(base/bytes)
ems_module(base/text USES base/bytes)
ems_module(base/problems USES base/text)
ems_module(base/fields USES base/problems)
ems_module(base/alphabet USES base/text)

ems_module(content/bitmap USES base/bytes)
ems_module(content/wvg USES base/alphabet base/fields)
ems_module(content/melody USES base/problems)
ems_module(content/midi USES content/melody)
ems_module(content/vcard USES base/problems PRIVATE ${Libical_LINK_LIBRARIES} Iconv::Iconv)
target_include_directories(ems_content_vcard SYSTEM PRIVATE ${Libical_INCLUDE_DIRS})

ems_module(sms/tpdu USES content/bitmap content/wvg)
ems_module(sms/wrappers USES sms/tpdu)
ems_module(sms/message USES content/vcard sms/tpdu)
ems_module(sms/nokia USES content/midi sms/message)
ems_module(sms/ems USES content/melody sms/message)
ems_module(sms/planner USES sms/ems sms/nokia)
ems_module(sms/reassembly USES sms/planner sms/wrappers)

ems_module(analysis/conformance USES sms/reassembly)
ems_module(analysis/diagnosis USES sms/reassembly)
ems_module(analysis/handsets USES sms/reassembly)
ems_module(analysis/journey USES sms/planner sms/wrappers)
ems_module(analysis/overview USES sms/reassembly)
ems_module(analysis/compare USES analysis/overview)
ems_module(analysis/pdu_edit USES analysis/conformance analysis/diagnosis)

# Qt without widgets.
set(EMS_PCH gui)
ems_module(platform/system PUBLIC Qt6::Gui)
ems_module(platform/files USES base/problems platform/system)
ems_module(platform/translation USES base/fields PUBLIC ems_translations Qt6::Gui)
ems_module(platform/jobs USES platform/translation PUBLIC Qt6::Concurrent)

ems_module(media/imaging USES platform/files sms/ems PUBLIC GIF::GIF JPEG::JPEG)
ems_module(media/vector/painting USES content/wvg PUBLIC Qt6::Gui)
ems_module(media/vector/svg USES media/imaging media/vector/painting
           PRIVATE PkgConfig::Clipper ZLIB::ZLIB)
ems_module(media/audio/synthesis USES platform/files sms/nokia PUBLIC ems_resources)
target_include_directories(ems_media_audio_synthesis SYSTEM PRIVATE ${FluidSynth_INCLUDE_DIRS})
set_property(SOURCE media/audio/synthesis/synthesizer.cpp
             PROPERTY COMPILE_DEFINITIONS EMS_FLUIDSYNTH_LIBRARY="${EMS_FLUIDSYNTH_LIBRARY}")
ems_module(media/audio/playback USES media/audio/synthesis platform/jobs PRIVATE ${Pulse_LINK_LIBRARIES})
target_include_directories(ems_media_audio_playback SYSTEM PRIVATE ${Pulse_INCLUDE_DIRS})
ems_module(media/render USES analysis/handsets analysis/overview media/imaging media/vector/painting platform/translation
           PUBLIC ems_resources Qt6::Svg)
ems_module(media/adapt USES media/render media/vector/svg)

ems_module(io/csv USES base/problems PUBLIC Qt6::Gui)
ems_module(io/logs USES analysis/diagnosis platform/files platform/translation sms/reassembly
           PRIVATE ${Pcap_LINK_LIBRARIES} ZLIB::ZLIB)
target_include_directories(ems_io_logs SYSTEM PRIVATE ${Pcap_INCLUDE_DIRS})
ems_module(io/pdu_export USES io/logs)
ems_module(io/send_job USES io/pdu_export)
ems_module(io/modem USES io/send_job PRIVATE Qt6::SerialPort)
ems_module(io/smpp USES io/send_job PRIVATE Qt6::Network)
ems_module(io/send USES io/modem io/smpp)
ems_module(io/merge USES analysis/conformance io/csv io/send)
ems_module(io/files USES analysis/compare analysis/conformance analysis/diagnosis media/adapt media/audio/synthesis)
# Boost::json is only linked, since its macros would spoil the precompiled headers too.
ems_module(io/json USES io/files PUBLIC $<LINK_ONLY:Boost::json> Boost::headers)
ems_module(io/testset USES analysis/pdu_edit io/json)

ems_module(document/storage USES io/json io/logs)
ems_module(document/snapshot USES analysis/pdu_edit media/adapt)
ems_module(document/steps USES document/snapshot)
ems_module(document/advice USES media/adapt)
ems_module(document/lessons USES document/steps document/storage)
ems_module(document/model USES document/snapshot document/storage io/pdu_export platform/jobs)
ems_module(document/recovery USES document/model)

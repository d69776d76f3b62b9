#pragma once

#include "core/io/logs/block_source.h"

/// Captures of Wireshark's link type for exported PDUs: each packet is tags, then a bare TPDU.
namespace ems {

/// Whether a file starts like pcap or pcapng.
bool isCapture(std::string_view head);

void readCapture(BlockSource& source, const LogSink& sink);

/// The start of a pcap file, to which appendPacket() adds.
Bytes captureHeader();
void appendPacket(Bytes& capture, ByteSpan tpdu, const CaptureMetadata& metadata);

}  // namespace ems

#pragma once

#include "core/io/logs/block_source.h"

/// Packet captures. libpcap reads those that we write, of Wireshark's link type for exported PDUs, where each
/// packet is tags and a bare TPDU. tshark reads all others.
namespace ems {

/// Whether a file starts like pcap, pcapng or snoop, also within gzip.
bool isCapture(std::string_view head);

void readCapture(BlockSource& source, const LogSink& sink);

/// The start of a pcap file, to which appendPacket() adds.
Bytes captureHeader();
void appendPacket(Bytes& capture, ByteSpan tpdu, const CaptureMetadata& metadata);

}  // namespace ems

#include "core/media/imaging/readers.h"
#include "core/platform/files/files.h"

#include <csetjmp>
#include <cstdio>
// These need <cstdio> first.
#include <jerror.h>
#include <jpeglib.h>

namespace ems::imaging {

namespace {

struct JpegScan {
    jpeg_decompress_struct decoder{};
    jpeg_error_mgr errors{};
    std::jmp_buf escape{};
};

[[noreturn]] void stopJpegScan(j_common_ptr decoder) {
    // NOLINTNEXTLINE(modernize-avoid-setjmp-longjmp): an exception must not cross libjpeg's C
    std::longjmp(static_cast<JpegScan*>(decoder->client_data)->escape, 1);
}

/// Other warnings, such as of spare octets between segments, cost no pixels.
void stopOnDataLoss(j_common_ptr decoder, int /*level*/) {
    const int code = decoder->err->msg_code;
    if (code == JWRN_JPEG_EOF || code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE ||
        code == JWRN_MUST_RESYNC)
        stopJpegScan(decoder);
}

/// Decodes at the smallest scale. libjpeg leaves by longjmp, so nothing here may have a destructor.
bool decodesCompletely(JpegScan& scan, ByteSpan bytes) {
    if (setjmp(scan.escape) != 0)  // NOLINT(modernize-avoid-setjmp-longjmp)
        return false;
    jpeg_decompress_struct* decoder = &scan.decoder;
    jpeg_create_decompress(decoder);
    jpeg_mem_src(decoder, bytes.data(), bytes.size());
    jpeg_read_header(decoder, TRUE);
    decoder->scale_denom = 8;
    jpeg_start_decompress(decoder);
    JSAMPARRAY row = decoder->mem->alloc_sarray(reinterpret_cast<j_common_ptr>(decoder), JPOOL_IMAGE,
                                                decoder->output_width * decoder->output_components, 1);
    while (decoder->output_scanline < decoder->output_height)
        jpeg_read_scanlines(decoder, row, 1);
    return true;
}

}  // namespace

Result<void> checkJpeg(const QByteArray& contents) {
    JpegScan scan;
    scan.decoder.err = jpeg_std_error(&scan.errors);
    scan.decoder.client_data = &scan;
    scan.errors.error_exit = stopJpegScan;
    scan.errors.emit_message = stopOnDataLoss;
    const bool whole = decodesCompletely(scan, asBytes(contents));
    const int cause = scan.errors.msg_code;
    jpeg_destroy_decompress(&scan.decoder);
    if (whole)
        return {};
    return fail(cause == JWRN_JPEG_EOF ? kImageTruncated("JPEG") : kImageDamaged("JPEG", kUndecodable));
}

}  // namespace ems::imaging

#pragma once

#include "core/io/json/document.h"
#include "core/io/json/key_binder.h"

/// The readers and writers behind readDocument() and writeDocument().
namespace ems {

/// Controls how the paths in "file" keys are resolved.
struct FileAccess {
    std::optional<QString> folder;  ///< With none, every file is refused.
    FileGuard guard;
};

/// Within the limits of nesting and of values. An error has its line and column.
Result<json::value> parseJson(std::string_view text);
/// Spreads the JSON that a JsonWriter has made over indented lines.
std::string prettyJson(std::string_view line);

/// The keys of a whole document, which a lesson also embeds.
void readMessage(JsonObjectReader& keys, const FileAccess& files, ParsedDocument& document);
void putMessage(JsonWriter& out, const Message& message);

Envelope readEnvelope(JsonObjectReader& keys);
EncodingOptions readOptions(JsonObjectReader& keys);

/// Binds the PDU type and the keys that apply to it.
void bindHead(KeyBinder& keys, PduHead& head);

/// The value of the key "smart". Nothing without a known kind, which is reported.
std::optional<NokiaMessageInfo> readNokia(JsonObjectReader& keys);

/// Reads the list "content" into `document`.
void readContent(JsonObjectReader& keys, const FileAccess& files, ParsedDocument& document);

/// Reads "original" and "variants" into an object that has its media.
void readMasterData(JsonObjectReader& keys, const FileAccess& files, Object& object);
void putMasterData(JsonWriter& out, const MasterData& data);

/// Reads the list of rows at `key`. Without `depth`, it is guessed from the first row.
std::optional<Bitmap> readPixelRows(const json::value& rows, std::optional<Depth> depth,
                                    JsonObjectReader& keys, const std::string& key);

/// These leave out keys at their default; an envelope always has its type.
void writeJson(JsonWriter& out, const Envelope& envelope);
void writeJson(JsonWriter& out, const EncodingOptions& options);
void writeJson(JsonWriter& out, const NokiaMessageInfo& nokia);
void writeJson(JsonWriter& out, const Content& content);
void writeJson(JsonWriter& out, const Bitmap& bitmap);

}  // namespace ems

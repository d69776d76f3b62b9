#include "core/sms/tpdu/elements.h"

#include "core/base/bytes/overloaded.h"

#include <utility>

namespace ems {

namespace {

/// Stands in for Bytes where only the size is wanted, so that sizes and octets cannot disagree.
struct OctetCounter {
    std::size_t size = 0;
    void put(std::size_t) { ++size; }
    void put(ByteSpan more) { size += more.size(); }
};

struct OctetAppender {
    Bytes& bytes;
    void put(std::size_t value) { bytes.push_back(octet(value)); }
    void put(ByteSpan more) { append(bytes, more); }
};

std::size_t modeOf(const TextStyle& style) {
    return std::to_underlying(style.align) | std::to_underlying(style.size) << 2 | (style.bold ? 0x10 : 0) |
           (style.italic ? 0x20 : 0) | (style.underline ? 0x40 : 0) | (style.strikethrough ? 0x80 : 0);
}

template <typename Sink>
struct ElementDataWriter {
    Sink& out;

    void number(std::size_t value, bool wide) const {
        if (wide)
            out.put(value >> 8);
        out.put(value);
    }
    void operator()(const Concatenation& element) const {
        number(element.reference, element.wide);
        out.put(element.total);
        out.put(element.sequence);
    }
    void operator()(const Ports& element) const {
        number(element.destination, element.wide);
        number(element.source, element.wide);
    }
    void operator()(const TextFormat& element) const {
        out.put(element.start);
        out.put(element.length);
        out.put(modeOf(element.style));
        if (element.style.isColored())
            out.put(std::to_underlying(element.style.background) << 4 |
                    std::to_underlying(element.style.color));
    }
    void operator()(const BasicObject& element) const {
        out.put(element.position);
        if (element.iei == Iei::VariablePicture) {
            out.put(element.width / 8);
            out.put(element.height);
        }
        out.put(element.data);
    }
    void operator()(const UserPrompt& element) const { out.put(element.objects); }
    void operator()(const Distribution& element) const {
        out.put(element.elements);
        out.put(element.forward ? 0 : 1);
    }
    void operator()(const ReusedObject& element) const {
        out.put(element.reference);
        number(element.position, true);
    }
    void operator()(const NationalShift& element) const { out.put(element.language); }
    void operator()(const Fragment& element) const { out.put(element.data); }
    void operator()(const RawElement& element) const { out.put(element.data); }
};

}  // namespace

Iei ieiOf(const Element& element) {
    return std::visit(Overloaded{[](const Concatenation& each) {
                                     return each.wide ? Iei::Concatenation16 : Iei::Concatenation8;
                                 },
                                 [](const Ports& each) { return each.wide ? Iei::Ports16 : Iei::Ports8; },
                                 [](const TextFormat&) { return Iei::TextFormat; },
                                 [](const UserPrompt&) { return Iei::UserPrompt; },
                                 [](const Distribution&) { return Iei::Distribution; },
                                 [](const ReusedObject&) { return Iei::ReusedObject; },
                                 [](const auto& each) { return each.iei; }},
                      element);
}

void writeElement(const Element& element, Bytes& out) {
    OctetAppender appender{out};
    appender.put(std::to_underlying(ieiOf(element)));
    appender.put(sizeOf(element) - 2);
    std::visit(ElementDataWriter<OctetAppender>{appender}, element);
}

std::size_t sizeOf(const Element& element) {
    OctetCounter counter;
    std::visit(ElementDataWriter<OctetCounter>{counter}, element);
    return 2 + counter.size;
}

std::size_t sizeOf(std::span<const Element> elements) {
    std::size_t size = 0;
    for (const Element& element : elements)
        size += sizeOf(element);
    return size;
}

}  // namespace ems

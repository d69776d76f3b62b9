#pragma once

#include "core/base/text/json_writer.h"

namespace ems::test {

std::string jsonOf(const auto& part) {
    JsonWriter out;
    writeJson(out, part);
    return std::move(out).take();
}

}  // namespace ems::test

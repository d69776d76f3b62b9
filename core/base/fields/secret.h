#pragma once

#include "core/base/fields/field.h"

namespace ems {

/// The field of a password. No meaning and no problem quotes its value.
inline constexpr FieldSpec kSecretValue{"secret", say("Field", "Password")};

/// Views mask a password until it is asked for.
enum class Passwords : bool { Masked, Shown };

/// Stands for a password of any length.
constexpr std::string_view kPasswordMask = "••••••";

inline bool isSecret(const Field& field) {
    return field.spec == &kSecretValue;
}

inline bool isMasked(const Field& field, Passwords passwords) {
    return passwords == Passwords::Masked && isSecret(field) && field.range.bits > 0;
}

}  // namespace ems

#pragma once

#include "core/base/fields/field.h"

namespace ems {

/// The field of a password. Its value must never appear in a field's meaning or in a problem.
inline constexpr FieldSpec kSecretValue{"secret", say("Field", "Password")};

/// Views mask a password until the user asks to see it.
enum class PasswordDisplay : bool { Masked, Shown };

/// Shown in place of a password of any length.
constexpr std::string_view kPasswordMask = "••••••";

inline bool isSecret(const Field& field) {
    return field.spec == &kSecretValue;
}

inline bool isMasked(const Field& field, PasswordDisplay passwords) {
    return passwords == PasswordDisplay::Masked && isSecret(field) && field.range.bits > 0;
}

}  // namespace ems

#pragma once

namespace ems::test {

#ifdef EMS_SANITIZED
constexpr bool kSanitized = true;
#else
constexpr bool kSanitized = false;
#endif

}  // namespace ems::test

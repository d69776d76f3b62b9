#include "core/platform/translation/language.h"

#include <gmock/gmock.h>

namespace ems {
namespace {

class Catalogue : public testing::Test {
protected:
    void TearDown() override { installLanguage(QLocale::c()); }

    static std::string inWords(const Phrase& phrase) { return translated(phrase).toStdString(); }
    static std::string semiOctets(int count) { return inWords(sayN("Field", "%n semi-octet(s)")(count)); }
};

TEST_F(Catalogue, PutsTheCoresPhrasesIntoWordsWithTheirPlurals) {
    ASSERT_TRUE(installLanguage(QLocale(u"de_AT"_qs)));
    EXPECT_EQ(inWords(say("Field", "Year")()), "Jahr");
    ASSERT_TRUE(installLanguage(QLocale(u"fr"_qs)));
    EXPECT_EQ(semiOctets(0), "0 demi-octet");
    EXPECT_EQ(semiOctets(2), "2 demi-octets");
    ASSERT_TRUE(installLanguage(QLocale(u"es_MX"_qs)));
    EXPECT_EQ(inWords(say("Field", "Year")()), "Año");
}

TEST_F(Catalogue, IsEnglishWhereWeHaveNoCatalogue) {
    ASSERT_TRUE(installLanguage(QLocale(u"de"_qs)));
    EXPECT_FALSE(installLanguage(QLocale(u"fi"_qs)));
    EXPECT_EQ(semiOctets(1), "1 semi-octet");
    EXPECT_EQ(semiOctets(0), "0 semi-octets");
}

}  // namespace
}  // namespace ems

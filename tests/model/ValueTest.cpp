#include "model/anvil/Names.h"
#include "model/anvil/ValueText.h"
#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "tests/support/Fixtures.h"

#include <QRandomGenerator>
#include <QStringEncoder>

using namespace rigsmith;
using namespace rigsmith::anvil;
using namespace rigsmith::test;

class ValueTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsNumbersAsPeopleWriteThem()
    {
        QCOMPARE(parseReal(" 1E-05 "), 1e-5);
        QCOMPARE(parseReal("0,25"), 0.25);
        QCOMPARE(parseReal("+2"), 2.0);
        QCOMPARE(parseReal("-∞"), -double(INFINITY));
        QCOMPARE(parseReal("Infinity"), double(INFINITY));
        QVERIFY(std::isnan(*parseReal("NaN")));
        QVERIFY(std::signbit(*parseReal("-0")));
        for (const char* text : {"", "1,234.5", "1,2,3", "1 2", "abc", "1f"})
            QVERIFY2(!parseReal(text), text);
    }

    void readsTuples()
    {
        const Value expected = Numbers{0.5, 0, -1.25, 1};
        for (const char* text :
             {"( 0.5, 0, -1.25, 1 )", "0.5,0,-1.25,1", "( 0,5, 0, -1,25, 1 )", "(0,5; 0; -1,25; 1)"})
            QVERIFY2(parseValue(FieldType::Vector4, text) == expected, text);
        QVERIFY(std::holds_alternative<Unreadable>(parseValue(FieldType::Vector4, "(0,5,0,-1,25,1)")));
        QVERIFY(std::holds_alternative<Unreadable>(parseValue(FieldType::Quaternion, "0,0,1")));
    }

    void wholeNumbersMustFit()
    {
        QVERIFY(parseValue(FieldType::UInt8, "255") == Value(uint64_t(255)));
        QVERIFY(parseValue(FieldType::Int8, "-128") == Value(int64_t(-128)));
        QVERIFY(parseValue(FieldType::UInt64, "18446744073709551615") == Value(UINT64_MAX));
        for (const char* text : {"256", "-1", "1.5", ""})
            QVERIFY2(std::holds_alternative<Unreadable>(parseValue(FieldType::UInt8, text)), text);
    }

    void spellsNumbersAsTheToolkitDoes()
    {
        QCOMPARE(toQString(spellFloat(0.4)), "0.4");
        QCOMPARE(toQString(spellFloat(pi / 4)), "0.7853982");
        QCOMPARE(toQString(spellFloat(0.00001)), "1E-05");
        QCOMPARE(toQString(spellFloat(-65)), "-65");
        QCOMPARE(
            toQString(spellValue(FieldType::Vector4, storedAs(FieldType::Vector4, Numbers{0, 0, -9.81, 0}))),
            "( 0, 0, -9.8100004196167, 0 )");
    }

    void namesAreCrc32()
    {
        QCOMPARE(uint32_t(hashOf(QString("Hips"))), 3738240529U);
        QCOMPARE(uint32_t(hashOf(QString("123456789"))), 0xCBF43926U);
        QCOMPARE(hexOf(NameHash{0x2BA0BB9F}), "x2BA0BB9F");
        QCOMPARE(uint32_t(must(parseName("x2ba0bb9f")).hash), 0x2BA0BB9FU);
        QCOMPARE(must(parseName("255")).text, "x000000FF");
        for (const char* text : {" ", "a\x01", "4294967296"})
            QVERIFY2(!parseName(text), text);
    }

    void aUsersListAddsNames()
    {
        NameList names = *NameList::builtIn();
        QCOMPARE(names.nameOf(NameHash{1393476043}), "Spine");
        QCOMPARE(names.nameOf(NameHash{7}), "x00000007");
        const QByteArray list = QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(
            u"# mine\r\n 尾 \r\n\r\n12345\tCape\n");
        QCOMPARE(must(names.add(list)), 2);
        QCOMPARE(names.nameOf(hashOf(QString("尾"))), "尾");
        QCOMPARE(names.nameOf(hashOf(QString("Cape"))), "Cape");
        const auto legacy = names.add("A\nCaf\xE9\n");
        VERIFY_CONTAINS(errorOf(legacy), "encoding");
        QCOMPARE(legacy.error().line, 2);
    }

    void eulerAnglesUseTheEnginesOrder()
    {
        // Z first takes X to Y, then X takes Y to Z, then Y takes Z to X.
        QVERIFY(isNear(fromEuler({pi / 2, 0, pi / 2}) * unitX, unitZ));
        QVERIFY(isNear(fromEuler(Vec3(pi / 2)) * unitX, unitX));
        QRandomGenerator random(1);
        for (int i = 0; i < 500; ++i) {
            const double x = i < 20 ? (i % 2 - 0.5) * pi : random.bounded(7.0);
            const Quat rotation = fromEuler({x, random.bounded(7.0), random.bounded(7.0)});
            QVERIFY(angleBetween(fromEuler(toEuler(rotation)), rotation) < 1e-6);
        }
    }
};

RIGSMITH_TEST(ValueTest)
#include "ValueTest.moc"

package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.tsp.Tsp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest extends Samples {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0 / 1500,0 / 1500,2000.5",
                "X\tY / 0\t0 / 1500\t0 / 1500\t2000.5",
                "x;y / 0;0 / 1.500,0;0 / 1.500;2.000,5",
                "0;0 / 1 500;0 / 1500;2000,5",
                "sep=; / x;y / 0;0 / 1500;0 / 1500;2000,5",
                "x,y / 0,0 / \"1,500\",0 / \"1,500\",\"2,000.5\"",
                "x,y / 0,0 / 1500,0 / 1500,\"2000,5\"",
                "0 0 / 1500   0 / 1500 2000,5",
                "0 0 / 1500 0 / 1.5e3 \t2000.5",
                "3 / 0 0 / 1500 0 / 1500 2000.5",
                "y,x / 0,0 / 0,1500 / 2000.5,1500",
                "1,0,0 / 2,1500,0 / 3,1500,2000.5",
                "id,pos_x,Y (m),size / 1,0,0,7 / 2,1500,0,7 / 3,1500,2000.5,7",
                "Depots, spring 2024 / Year,2024 /  / x,y / 0,0 / ,, / 1500,0 / 1500,2000.5,",
                "Depots; all / ,, / ,x,y / ,0,0 / ,1500,0 / ,1500,2000.5",
                "Plot of x against y / x y / 0 0 / 1500 0 / 1500 2000.5 # the last",
                "# made by a script / # x y / 0 0 / 1500 0 / 1500 2000.5",
                "x,y / 0,0 / 1500,0 / x,y / 1500,2000.5",
                "```csv / x, y / 0, 0 / 1500, 0 / 1500, 2000.5 / ```"
            })
    void pointsAreTheSameHoweverTheyWereSaved(String text) {
        Instance instance = load("p.csv", text);
        assertThat(Solutions.costOfIdentity(instance)).isCloseTo(3500.5 + Math.hypot(1500, 2000.5), within(1e-5));
        assertThat(instance.sha256())
                .isEqualTo(load("q.csv", "x,y / 0,0 / 1500,0 / 1500,2000.5").sha256());
        assertThat(instance.itemNames()).isEmpty();
        assertThat(instance.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x,y / A,0,0 / \"B, east\",3,0 / #C,3,4",
                "A;0;0 / B, east;3;0 / #C;3;4",
                "0\t0\tA / 3\t0\tB,  east / 3\t4\t#C",
                "7 A 0 0 / 8 \"B, east\" 3 0 / 9 #C 3 4",
                "land,x,y,city / NL,0,0,A / NL,3,0,\"B,\neast\" / NL,3,4,#C",
                ",A,\"B, east\",#C / A,0,3,5 / \"B, east\",3,0,4 / #C,5,4,0"
            })
    void keepsTheUsersNames(String text) {
        Instance instance = load("p.csv", text);
        assertThat(instance.itemNames()).containsExactly("A", "B, east", "#C");
        assertThat(Solutions.costOfIdentity(instance)).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e14})
    void realDistancesKeepNineDigitsAtAnyScale(double unit) {
        double length = length("p.csv", "x,y / 0,0 / " + unit + ",0 / " + unit + "," + unit);
        assertThat(length / unit).isCloseTo(2 + Math.sqrt(2), within(1e-8));
    }

    @Test
    void measuresLatitudeAndLongitudeOverTheGlobe() {
        double octant = 1.5 * Math.PI * 6371.0088;
        assertThat(length("g.csv", "lng,Lat / 0,0 / -90,0 / 0,90")).isCloseTo(octant, within(1e-4));
        assertThat(length("g.csv", "0,0 / 0,120 / 0,-120", "distance", "great-circle"))
                .isCloseTo(octant * 4 / 3, within(1e-4));
        String clean =
                load("a.csv", "lat,lon / 48.137,11.575 / -33.925,-18.424").sha256();
        assertThat(load("b.csv", "Breite;Länge / 48,137;11,575 / -33,925;-18,424")
                        .sha256())
                .isEqualTo(clean);
        assertThat(load("b.csv", "lat;lon / 48.137° N;11.575° / 33.925 S;18.424W")
                        .sha256())
                .isEqualTo(clean);
        assertThat(load("b.csv", "# lat,lon / 48.137,11.575 / -33.925,-18.424").sha256())
                .isEqualTo(clean);
        assertThat(load("b.csv", "x,y / 11.575,48.137 / -18.424,-33.925", "distance", "great-circle")
                        .sha256())
                .isEqualTo(clean);
    }

    @Test
    void readsAThirdCoordinateAndRoundsOnRequest() {
        assertThat(length("p.csv", "x,y,z / 0,0,0 / 3,4,0 / 3,4,12")).isEqualTo(30);
        assertThat(load("p.csv", "x,y / 0,0 / 3,0 / 3,4", "distance", "rounded").sha256())
                .isEqualTo(load("t.tsp", TRIANGLE).sha256());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0;1,5;2;4 / 1,5;0;8;16 / 2;8;0;32 / 4;16;32;0",
                "A,B,C,D / 0,1.5,2,4 / 1.5,0,8,16 / 2,8,0,32 / 4,16,32,0",
                "A,0,1.5,2,4 / B,1.5,0,8,16 / C,2,8,0,32 / D,4,16,32,0",
                "Road km / from,X,Y,Z,W / X,-,1.5,2,4 / Y,1.5,-,8,16 / Z,2,8,-,32 / W,4,16,32,-",
                ",0,1,2,3 / 0,0,1.5,2,4 / 1,1.5,0,8,16 / 2,2,8,0,32 / 3,4,16,32,0",
                ",70,20,30,40 / 70,0,1.5,2,4 / 20,1.5,0,8,16 / 30,2,8,0,32 / 40,4,16,32,0",
                "0,1,2,3 / 0,1.5,2,4 / 1.5,0,8,16 / 2,8,0,32 / 4,16,32,0",
                ",1.5,2,4 / 1.5,,8,16 / 2,8,,32 / 4,16,32,",
                "9999 1.5 2 4 / 1.5 9999 8 16 / 2 8 9999 32 / 4 16 32 9999",
                "0 / 1.5,0 / 2,8,0 / 4,16,32,0",
                ",A,B,C,D / A / B,1.5 / C,2,8 / D,4,16,32",
                ",A,B,C,D / A,0,1.5,2,4 / B,,0,8,16 / C,,,0,32 / D,,,,0",
                "0,1.5,2,4 / 0,0,8,16 / 0,0,0,32 / 0,0,0,0",
                ",D,A,B,C / A,4,0,1.5,2 / B,16,1.5,0,8 / C,32,2,8,0 / D,0,4,16,32",
                "D,C,B,A, / 4,2,1.5,0,A / 16,8,0,1.5,B / 32,0,8,2,C / 0,32,16,4,D",
                "A,B,C,D,town,note / 0,1.5,2,4,A,ok / 1.5,0,8,16,B / 2,8,0,32,C / 4,16,32,0,D,far"
            })
    void aMatrixIsTheSameHoweverItWasLaidOut(String text) {
        Instance instance = load("m.csv", text);
        assertThat(Solutions.costOfIdentity(instance)).isEqualTo(45.5);
        assertThat(instance.sha256())
                .isEqualTo(
                        load("m.tsp", matrix("UPPER_ROW", 4, "1.5 2 4 8 16 32")).sha256());
    }

    @Test
    void aMatrixMayBeOneWayAndMixHugeWithSmall() {
        Instance instance = load("m.csv", "0,1.001,1e9 / 1e9,0,2.002 / 4.004,1e9,0");
        assertThat(((Tsp) instance.problem()).symmetric()).isFalse();
        assertThat(Solutions.costOfIdentity(instance)).isEqualTo(7.007);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 / 2 3 / 3 1 / 3 4",
                "3,4 / 3,1 / 2,3 / 2,1 / 1,2",
                "0 1 {} / 1 2 {} / 2 0 {} / 2 3 {}",
                "# FromNodeId\tToNodeId / 10\t200 / 200\t3000 / 3000\t10 / 3000\t40000",
                "u,v / 1,2 / 2,3 / 3,1 / 3,4",
                "a b / b c / c a / c d",
                "Exams that clash / a b / b c / c a / c d",
                "Kind;Source;Target / x;New York;b / x;b;c / x;c;New  York / x;c;5"
            })
    void anEdgeListIsTheSameGraphAsItsDimacsFile(String text) {
        assertThat(load("e.txt", text).sha256())
                .isEqualTo(load("g.col", "p edge 4 4 / e 1 2 / e 2 3 / e 3 1 / e 3 4")
                        .sha256());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "48.1,11.5 / 52.5,13.4 / 50.1,8.7 | 'lat' and 'lon'",
                "a,b / 10.5,200 / 20,300 / 30,500 | read as x and y",
                "5,0.5,100 / 9,3,100 / 2,3,400 / 7,1,100 | taken for ids",
                "x,y,demand / 0,0,1 / 3,0,1 | routing",
                "name,x,y / A,0,0 / B,3,4 / Total,3,4 | line 4: the row 'Total' is skipped",
                "name,x,y / A,0,0 / # B,3,0 / C,3,4 | skipped as comments",
                "x;y / 1.234;0,5 / 7;8 | thousands",
                "person,friend / a,b / b,c | if it is a header",
                "source,target / Art,b / b,ART. | look alike",
                "source,target / a,b / c | stands alone",
                "0,1,2,3 / 1,0,5,6 / 2,5,0,7 / 3,6,7,0 | numbers the columns"
            })
    void warnsOfALikelyButDoubtfulReading(String text, String words) {
        assertThat(load("t.csv", text).warnings()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y / 0,0 /  / 3,abc / 3,4 | line 4: expected a coordinate in column 2, but found 'abc'",
                "1O.5,0 / 3,0 / 3,4 / 5,5 | line 1",
                "name,x,y / A,, / B,3,0 / C,3,4 | line 2: expected a coordinate in column 2, but found an empty cell",
                "x,y / 0,5,0,5 / 3,0 | quotes",
                "x,y / \"0,0 / 3,0 | line 2: a quotation mark",
                "x;y / 1.234;5 / 7;8 | ambiguous",
                "x,y / \"1,234\",5 / 7,8 | ambiguous",
                "x;y / 1.5;5 / 7,5;8 | throughout",
                "lat,lon / 120,30 / 10,10 | line 2: this row has latitude 120",
                "x,y,lat,lon / 0,0,0,0 / 1,1,1,1 | both x and y",
                "from_lat,from_lon,to_lat,to_lon / 0,0,0,0 / 1,1,1,1 | same coordinate",
                "0.5,1,2 / 3,4.5,5 / 6,7,8 / 1,1,1 | Add a header",
                "1,2 / 2,4 / 4,5 | may be points or the edges",
                "3 2 / 1 2 / 1 3 | numbers of vertices and edges",
                "from,to,distance / a,b,3 / b,c,4 | weighted",
                "a,b,3 / b,c,4 | weighted",
                "source,target / a,b / ,c | line 3",
                "0,1,1 / 1,0,0 / 1,0,0 | adjacency",
                "0,1,2,7 / 1,0,,7 / 2,3,0,7 / 7,7,7,0 | line 2: the distance to city 3 is missing",
                "0,5,n/a / 5,0,3 / 2,3,0 | inf",
                ",A,B,C / A,0,1,2 / B,1,0,3 / K,2,3,0 | the column 'C'",
                ",A,B,C,D / A,0,1,2,4 / B,1,0,3,4 / C,2,3,0,4 | must be square",
                "id,x,y | no data",
                "x,y / 1,2 | too few cities",
                "3 / 1 / 2 | is it a solution"
            })
    void refusesAndNamesTheCause(String text, String words) {
        refused(() -> load("t.csv", text), "t.csv", words);
    }

    @Test
    void optionsSettleWhatIsOpen() {
        assertThat(length("t.csv", "x;y / 1.234;0 / 0;0", "decimal", "comma")).isEqualTo(2468);
        assertThat(length("t.csv", "x;y / 1.234;0 / 0;0", "decimal", "point")).isEqualTo(2.468);
        assertThat(load("t.csv", "1,2 / 2,4 / 4,5", "format", "points")
                        .problem()
                        .size())
                .isEqualTo(3);
        assertThat(load("t.csv", "1,2 / 2,4 / 4,5", "format", "edges").problem().size())
                .isEqualTo(5);
        assertThat(load("t.csv", "person,friend / a,b / b,c", "header", "true").itemNames())
                .containsExactly("a", "b", "c");
        assertThat(load("t.csv", "from,to / to,b", "header", "false").itemNames())
                .containsExactly("from", "to", "b");
        assertThat(load("t.csv", "a,b,3 / b,c,4", "format", "edges").warnings())
                .singleElement()
                .asString()
                .contains("weights");
        assertThat(length("t.csv", "0,1,1 / 1,0,0 / 1,0,0", "format", "matrix")).isEqualTo(2);
        refused(() -> load("t.csv", "5 / 6,7 / 8,9,1", "format", "matrix"), "lack its diagonal");
    }

    @Test
    void aLegacyCodePageIsWarnedAboutOrNamed() {
        var file = write("p.csv", "name,x,y\nŁódź,0,0\nBrno,3,4".getBytes(Charset.forName("windows-1250")));
        assertThat(load(file).warnings()).singleElement().asString().contains("encoding");
        assertThat(load(file, "encoding", "cp1250").itemNames()).containsExactly("Łódź", "Brno");
        assertThat(load(file, "encoding", "cp1250").warnings()).isEmpty();
        refused(() -> load(file, "encoding", "utf-8"), "not valid UTF-8");
        refused(() -> load(file, "encoding", "no such"), "unknown encoding");
    }
}

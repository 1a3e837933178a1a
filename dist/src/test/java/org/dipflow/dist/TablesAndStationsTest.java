package org.dipflow.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Velocity tables and station lists, from the file to what the user is told. */
class TablesAndStationsTest {
  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), text.replace('/', '\n'));
  }

  /** What a step says of a table, on three shots numbered from 1. */
  private String said(String step, String table) throws IOException {
    table(table);
    String steps =
        "steps:\n- synthetic: {shots: 3, traces: 12, samples: 100}\n- %s\n- write: o.sgy";
    return Cli.ok("run", Cli.flow(folder, steps.formatted(step)), "--force").err();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nmo: {velocity: table.txt}", "fk-fan: {pass-above: 1500, nmo: table.txt}"})
  void aTableThatMissesTheDataNamesTheKeyAndBothRanges(String step) throws IOException {
    assertThat(said(step, "SP,t,v/2,0,1700/28,0,2800"))
        .containsPattern("warning.*sp from 2 to 28, and the data from 0 to 0");
    assertThat(said(step, "FFID,t,v/101,0,1700/109,0,2800"))
        .containsPattern("warning.*fldr from 101 to 109, and the data from 1 to 3");
  }

  @Test
  void gathersBeyondThePicksAreUsual() throws IOException {
    assertThat(said("nmo: {velocity: table.txt}", "FFID,t,v/3,0,1700/9,0,2800"))
        .doesNotContain("warning");
  }

  @Test
  void anAssumedKeyIsToldOnce() throws IOException {
    assertThat(said("nmo: {velocity: table.txt}", "5 0 1700/5 1 2800"))
        .containsOnlyOnce("taken as cdp");
  }

  private Cli design(String stations) throws IOException {
    return Cli.run(
        "design", "optimum-velocity", "pass=[2000,inf]", "coordinates=" + table(stations));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X (ft),Y (ft),Comment/0,0,/100,0,/0,100,/100,100,",
        "Easting (US ft);Northing (US ft)/0;0/100;0/0;100/100;100",
        "Station X (ft) Y (ft)/S1 0 0/S2 100 0/S3 0 100/S4 100 100",
        "Easting in feet Northing in feet/0 0/100 0/0 100/100 100",
        "y_ft,x_ft/0,0/100,0/0,100/100,100"
      })
  void feetBecomeMetres(String stations) throws IOException {
    assertThat(design(stations).out()).containsPattern("best origin +\\[15.24, 15.24]");
  }

  // At 50° on WGS 84, a degree is 71696 m of longitude and 111229 m of latitude.
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lon,Lat/10.000,50.000/10.001,50.000/10.000,50.001/10.001,50.001",
        "Latitude (deg N);Longitude (deg E)/50,000;10,000/50,000;10,001/50,001;10,000/50,001;10,001",
        "Lat (WGS84)\tLon (WGS84)/-50\t10/-50\t10.001/-50.001\t10/-50.001\t10.001",
        "#Network|Station|Latitude|Longitude/XX|A|50|10/XX|B|50|10.001/XX|C|50.001|10/XX|D|50.001|10.001",
        "lon lat/179.9995 50/-179.9995 50/179.9995 50.001/-179.9995 50.001"
      })
  void degreesAreProjected(String stations) throws IOException {
    assertThat(design(stations).out()).contains("[0.00, 0.00], at most 66.17 m from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 50/10.0015 50/10 50.0015 | look like degrees",
        "Stations in degrees/x,y/10,50/11,50/10,51 | look like degrees",
        "Surveyed in feet/x,y/0,0/100,0/0,100 | speaks of feet",
        "lon,lat/50,120/50.1,120.1 | swapped",
        "x (yd),y (yd)/0,0/100,0 | 'yd' is no unit",
        "lat,lon/50.1N,10.1E/50.2N,10.1E | 50.2N,10.1E",
        "1 0 0/2 100 0/3 0 100 | has 3 columns"
      })
  void doubtfulStationsAreRefused(String stations, String message) throws IOException {
    Cli result = design(stations);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}

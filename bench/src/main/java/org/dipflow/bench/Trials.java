package org.dipflow.bench;

import java.util.List;
import org.dipflow.bench.Trial.Axis;

/** Everything that is scored. Velocities are in m/s, and frequencies in Hz. */
final class Trials {
  /** The fan passes what is faster than $pass, and rejects from $taper times that slowness. */
  private static final String FAN =
      "sudipfilt dx=$dx amps=0,1,1,0 slopes=$(awk -v v=$pass -v t=$taper"
          + " 'BEGIN { print -t/v \",\" (-1/v) \",\" 1/v \",\" t/v }')";

  private static final Axis TAPER = Axis.of("taper", "1.2 2.5 5 10");
  private static final Axis PASS = Axis.of("pass", "2000 4000 10000 20000 50000 100000");
  private static final String NMO = "sunmo tnmo=0,4 vnmo=1900,3500 smute=$stretch";

  static final List<Trial> ALL =
      List.of(
          flow("marine", "sparse", ""),
          flow("marine", "least-squares", "method=least-squares"),
          flow("marine", "classic", "method=classic"),
          su("marine", "sudipfilt", "dx=12.5; " + FAN, PASS, TAPER),
          su(
              "marine",
              "sunmo, sudipfilt, inverse sunmo",
              "dx=12.5; " + NMO + " | " + FAN + " | " + NMO + " invert=1",
              Axis.of("stretch", "2 3 10"),
              Axis.of("pass", "20000 80000 200000 500000"),
              Axis.of("taper", "1.5 4 10")),
          flow("land", "optimum-velocity", ""),
          su("land", "sudipfilt", "dx=15; " + FAN, PASS, TAPER),
          su(
              "land",
              "sudipfilt, low cut",
              "dx=15; " + FAN + " | sufilter amps=0,1 f=$cut,$((cut + 10))",
              PASS,
              Axis.of("taper", "1.5 5"),
              Axis.of("cut", "10 15 20")),
          flow("patch", "optimum-velocity", ""),
          new Trial(
              "patch",
              "f-kx-ky cone in SciPy",
              true,
              Peers.HAS_SCIPY,
              "\"$python\" \"$scripts/cone.py\" in.f32 out.f32 $pass $reject",
              "out.f32",
              List.of(
                  Axis.of("pass", "5000 7000 10000"), Axis.of("reject", "1500 2500 3500 4500"))));

  private Trials() {}

  private static Trial flow(String name, String method, String variables) {
    return new Trial(
        name,
        "dipflow, " + method,
        false,
        "true",
        "\"$dipflow\" run -q \"$root/bench/flows/%s.yaml\" input=\"$in\" output=\"$PWD/out.sgy\" %s"
            .formatted(name, variables),
        "out.sgy",
        List.of());
  }

  private static Trial su(String name, String label, String pipe, Axis... grid) {
    return new Trial(
        name,
        label,
        true,
        Peers.has("segyread sudipfilt sunmo sufilter"),
        "[ -f in.su ] || segyread tape=\"$in\" > in.su; exec < in.su > out.su; " + pipe,
        "out.su",
        List.of(grid));
  }
}

package org.dipflow.bench;

/**
 * The other programs, with parameters that match those of {@link Job}. Except for the copies, they
 * get their own format, already split by gather, so they pay nothing for SEG-Y.
 */
final class Peers {
  static final String HAS_SCIPY = "\"$python\" -c 'import scipy'";

  private static final Workload FULL = Workload.FULL;
  private static final String SLOPES = " dx=12.5 xmin=25 pmin=-0.0006 pmax=0.0006 np=241";

  static final Contender LAND_TRIAL = trial("land-rough", 1, "scipy, segyio");
  static final Contender MARINE_TRIAL = trial("marine-rough", 4, "numba, scipy, segyio");

  /** A build of segywrite with XDR wants its binary header big-endian, unlike segyread's own. */
  static final Contender SEGY_PIPE =
      new Contender(
          "segyread, segywrite",
          FULL,
          Form.SEGY,
          has("segyread segywrite"),
          """
          segyread tape="$in" trmax=1 > one.su
          segywrite tape=one.sgy < one.su || true
          if [ $(wc -c < one.sgy) != $((3600 + $(wc -c < one.su))) ]; then
            dd if="$in" of=binary bs=400 skip=8 count=1
          fi
          """,
          "segyread tape=\"$in\" hfile=h bfile=b | segywrite tape=out/all.sgy");

  static final Contender SUTAUP = su("sutaup", "sutaup", 100, "sutaup option=1" + SLOPES);

  static final Contender SUTAUP_AND_BACK =
      su(
          "sutaup and back",
          "sutaup",
          20,
          "sutaup option=1" + SLOPES + " | sutaup option=3 nx=240" + SLOPES);

  static final Contender SUDIPFILT =
      su(
          "sudipfilt",
          "sudipfilt",
          FULL.gathers(),
          "sudipfilt dx=12.5 slopes=-0.001,-0.000667,0.000667,0.001 amps=0,1,1,0");

  static final Contender SFRADON =
      new Contender(
          "sfradon and back × 2",
          FULL.withGathers(2),
          Form.FLOATS,
          has("sfradon"),
          "",
          eachGather(
              2,
              """
              echo "n1=2000 d1=0.002 o1=0 n2=240 d2=12.5 o2=25 data_format=native_float in=\\"$in/$0\\"" > d$0
              sfradon spk=y np=241 p0=-0.0006 dp=0.000005 --out=m$0@ < d$0 > m$0
              sfradon adj=n nx=240 ox=25 dx=12.5 --out=out/$0 < m$0 > o$0
              """));

  /** The cone of sflopef opens along the last axis, so time must be that. */
  static final Contender SFLOPEF =
      new Contender(
          "sflopef, sfdecon, one core",
          FULL.withGathers(2),
          Form.TRANSPOSED,
          has("sflopef sfdecon"),
          "",
          eachGather(
              1,
              """
              echo "n1=240 d1=12.5 o1=25 n2=2000 d2=0.002 o2=0 data_format=native_float in=\\"$in/$0\\"" > d
              DATAPATH=./ sflopef steepdip=y vel=1300 tgap=0.0095 a=5,12 w=25,250 k=19,15 lag=lag --out=f@ < d > f
              sfdecon filt=f --out=out/$0 < d > o
              """));

  static final Contender SCIPY_FK = scipy("unpadded", FULL, "fk.py", "1500 1000 240 2000");

  /** Any other padding than that of fk-fan brings the agreement down to about 60 dB. */
  static final Contender SCIPY_FK_PADDED =
      scipy("padded as dipflow", FULL, "fk.py", "1500 1000 384 2700");

  static final Contender LONG_SCIPY_FK =
      scipy("padded as dipflow", Workload.LONG, "fk.py", "1500 1000 384 2700");

  static final Contender SCIPY_OPTIMUM =
      scipy(
          "Cholesky",
          FULL.withGathers(20).jittered(),
          "optimum.py",
          "\"$in.xy\" 2000 400 1200 2880");

  private Peers() {}

  static Contender cp(Workload workload) {
    return new Contender("cp", workload, Form.SEGY, "true", "", "cp \"$in\" out/all.sgy");
  }

  /** The plain Python version of a heavy filter. */
  private static Contender trial(String name, int gathers, String modules) {
    return new Contender(
        "Python prototype, one core",
        Workload.copiesOf(name, gathers),
        Form.SEGY_TO_FLOATS,
        "test -d \"$shared/trials\"; \"$python\" -c 'import " + modules + "'",
        "",
        "\"$python\" \"$scripts/trial.py\" " + name + " \"$shared/trials\" \"$in\" out");
  }

  /** A script that succeeds if all of these programs, parted by spaces, are on the PATH. */
  static String has(String programs) {
    return "for program in " + programs + "; do command -v $program; done";
  }

  private static Contender su(String label, String program, int gathers, String pipe) {
    return new Contender(
        label + " × 2",
        FULL.withGathers(gathers),
        Form.SU,
        has("segyread " + program),
        "",
        eachGather(2, "exec < \"$in/$0\" > out/$0; " + pipe));
  }

  private static Contender scipy(String label, Workload workload, String script, String values) {
    return new Contender(
        "SciPy, " + label + " × 2",
        workload,
        Form.FLOATS,
        HAS_SCIPY,
        "",
        "\"$python\" \"$scripts/" + script + "\" \"$in\" out " + values);
  }

  /** Runs a script, in which {@code $0} names a gather's file, in so many processes at once. */
  private static String eachGather(int processes, String script) {
    return "ls \"$in\" | xargs -P " + processes + " -n 1 sh -ec '" + script + "'";
  }
}

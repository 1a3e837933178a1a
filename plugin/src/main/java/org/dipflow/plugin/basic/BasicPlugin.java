package org.dipflow.plugin.basic;

import java.util.List;
import org.dipflow.spi.Plugin;
import org.dipflow.spi.PluginInfo;
import org.dipflow.spi.StepFactory;

/** Registers synthetic shots and the plain steps that a flow needs round the filters. */
public final class BasicPlugin implements Plugin {
  @Override
  public PluginInfo info() {
    return new PluginInfo(
        "basic",
        PluginInfo.versionOf(getClass()),
        "dipflow",
        "Synthetic shots, trace selection, headers, gain, band-pass, mute, NMO and stack",
        SPI_VERSION);
  }

  @Override
  public List<StepFactory> steps() {
    return List.of(
        SyntheticStep.FACTORY,
        SelectStep.FACTORY,
        SetHeaderStep.FACTORY,
        KillStep.FACTORY,
        GainStep.FACTORY,
        AgcStep.FACTORY,
        BandpassStep.FACTORY,
        MuteStep.FACTORY,
        NmoStep.FACTORY,
        NmoStep.INVERSE_FACTORY,
        StackStep.FACTORY);
  }
}

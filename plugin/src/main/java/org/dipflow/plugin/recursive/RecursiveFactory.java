package org.dipflow.plugin.recursive;

import java.util.List;
import java.util.Optional;
import org.dipflow.spi.Step;
import org.dipflow.spi.StepFactory;
import org.dipflow.spi.StepInfo;
import org.dipflow.spi.design.Designer;
import org.dipflow.spi.param.Parameter;
import org.dipflow.spi.param.Settings;

/** Declares a recursive step. */
record RecursiveFactory(RecursiveMethod method) implements StepFactory {
  @Override
  public StepInfo info() {
    return method.info();
  }

  @Override
  public List<Parameter<?>> parameters() {
    return method.parameters();
  }

  @Override
  public Step configure(Settings settings) {
    return new RecursiveStep(method, settings);
  }

  @Override
  public Optional<Designer> designer() {
    return Optional.of(new RecursiveDesigner(method));
  }
}

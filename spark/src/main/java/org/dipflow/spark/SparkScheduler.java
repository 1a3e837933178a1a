package org.dipflow.spark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.dipflow.flows.internal.cluster.ClusterRun;
import org.dipflow.spi.UsageException;

/** Runs a flow's tasks on Spark's executors. */
record SparkScheduler(JavaSparkContext spark) implements ClusterRun.Scheduler {
  @Override
  public int cores() {
    return spark.defaultParallelism();
  }

  @Override
  public <R> List<R> run(List<ClusterRun.Task<R>> tasks) throws IOException {
    try {
      return tasks.isEmpty()
          ? List.of()
          : spark
              .parallelize(tasks, tasks.size())
              .map(task -> task.run(() -> TaskContext.get().killTaskIfInterrupted()))
              .collect();
    } catch (Exception e) {
      // Scala throws its checked exception without declaring it.
      if (e instanceof SparkException && e.getCause() instanceof UsageException mistake) {
        throw mistake;
      }
      throw new IOException(
          e.getCause() == null ? e.getMessage() : ClusterRun.describe(e.getCause()), e);
    }
  }
}

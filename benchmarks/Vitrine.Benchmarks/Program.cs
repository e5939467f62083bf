using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Vitrine.Benchmarks;
using Vitrine.Benchmarks.Processes;

if (args is ["peers" or "growth", var vitrine, .. var jobs])
{
    using ProcessTimer timer = new(vitrine);
    if (args[0] == "peers")
        new PeerComparison(timer).Compare(jobs);
    else
        new GrowthTable(timer).Measure();

    return;
}

if (args is ["response", .. var ids])
{
    ResponseTimes.Measure(ids);
    return;
}

// Short runs in one process: there are hundreds of cases, and the figures are wanted to two digits.
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(3).WithIterationCount(3).WithIterationTime(TimeInterval.FromMilliseconds(100)).WithMinInvokeCount(1)
    .WithUnrollFactor(1);
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));

#:project ../../src/Core/Core.csproj
#:property PublishAot=false
#:property RestorePackagesWithLockFile=false

// usage: Speed.cs FILE, with the table of speed.py. Prints the best time of the .NET library, once it is warm.
using System.Diagnostics;
using Untruncate.Core;

var bytes = File.ReadAllBytes(args[0]);
var table = new double[bytes.Length / sizeof(double) / 10, 10];
Buffer.BlockCopy(bytes, 0, table, 0, bytes.Length);
var best = Enumerable.Range(0, 100).Min(_ =>
{
    var clock = Stopwatch.StartNew();
    Fit.Of(table);
    return clock.Elapsed.TotalMilliseconds;
});
Console.WriteLine($".NET    fit  {best:f1} ms");

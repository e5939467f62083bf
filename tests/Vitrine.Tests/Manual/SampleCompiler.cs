using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Vitrine.Exhibits;

namespace Vitrine.Tests.Manual;

/// <summary>Compiles a sample as a reader's new console project would: nullable, with implicit usings, without internals.</summary>
internal static class SampleCompiler
{
    private static readonly string[] Implicit =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks",
    ];

    private static readonly string[] LeftOut =
    [
        "System.Diagnostics", "System.Numerics", .. typeof(Exhibit).Assembly.GetExportedTypes().Select(type => type.Namespace!).Distinct(),
    ];

    private static readonly MetadataReference[] References =
    [
        .. from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
           where Path.GetFileName(path).Split('.') is ["System" or "Avalonia", ..] or ["Vitrine", "Core" or "Avalonia", ..]
           select MetadataReference.CreateFromFile(path),
    ];

    /// <summary>The assembly, or else the errors and warnings. A sample with no using directive gets all that it may need.</summary>
    public static (Assembly? Assembly, string[] Faults) Compile(string code)
    {
        SyntaxTree sample = CSharpSyntaxTree.ParseText(code, new(preprocessorSymbols: ["DEBUG"]));
        CompilationUnitSyntax root = sample.GetCompilationUnitRoot();
        string[] usings = root.Usings.Any() ? Implicit : [.. Implicit, .. LeftOut];
        OutputKind kind = root.Members.OfType<GlobalStatementSyntax>().Any()
            ? OutputKind.ConsoleApplication
            : OutputKind.DynamicallyLinkedLibrary;
        CSharpCompilation compilation = CSharpCompilation.Create(
            "Sample",
            [sample, CSharpSyntaxTree.ParseText(string.Concat(usings.Select(name => $"global using {name};")))],
            References,
            new(kind, nullableContextOptions: NullableContextOptions.Enable));

        using MemoryStream image = new();
        string[] faults =
        [
            // CS1701 says that a package was built for an older .NET. The SDK turns it off too.
            .. from fault in compilation.Emit(image).Diagnostics
               where fault.Severity >= DiagnosticSeverity.Warning && fault.Id != "CS1701"
               select fault.ToString(),
        ];
        return (faults.Length == 0 ? Assembly.Load(image.ToArray()) : null, faults);
    }
}

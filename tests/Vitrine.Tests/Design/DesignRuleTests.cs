using System.Reflection;
using System.Text.RegularExpressions;
using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Design;

public partial class DesignRuleTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly string[] Folders = ["Numerics", "Formulas", "Scenes", "Rendering", "Exhibits", "Galleries", "Plots", "Files"];
    private static readonly Assembly Core = typeof(Exhibit).Assembly;

    // A file's namespace is its folder, so it can reach another folder only by naming it: in a using, or before a type.
    [Fact]
    public void A_folder_of_the_library_uses_only_those_before_it()
    {
        ILookup<string, string> namesWithin = Core.GetTypes().Where(type => !type.IsNested)
            .Select(type => type.FullName!.Split('.', '`')).Where(parts => parts.Length > 2).ToLookup(parts => parts[1], parts => parts[2]);
        string MentionOf(string folder) =>
            $@"\bVitrine\.{folder}\b|(?<![.\w]){folder}\.({string.Join('|', namesWithin[folder].Distinct().Select(Regex.Escape))})\b";

        string[] mentions = Array.ConvertAll(Folders, MentionOf);
        Assert.All(Sources("src/Vitrine.Core"), source =>
        {
            string[] folders = source.Path.Split(Path.DirectorySeparatorChar)[..^1];
            int rank = folders is [string top, ..] ? Array.IndexOf(Folders, top) : -1;
            Assert.True(folders.Length == 0 || rank >= 0, "The folder has no place in the order.");
            Assert.Contains($"namespace {string.Join('.', ["Vitrine", .. folders])};", source.Code);
            Assert.DoesNotContain("global using", source.Code);
            Assert.All(mentions[(rank + 1)..], later => Assert.DoesNotMatch(later, source.Code));
        });
    }

    [Fact]
    public void The_public_API_has_no_type_from_another_library()
    {
        static IEnumerable<Type> Parts(Type type) =>
            type.HasElementType ? Parts(type.GetElementType()!) : type.GenericTypeArguments.SelectMany(Parts).Append(type);

        static IEnumerable<Type> Signature(MemberInfo member) => member switch
        {
            FieldInfo field when field.IsPublic || field.IsFamily || field.IsFamilyOrAssembly => [field.FieldType],
            MethodBase method when method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly =>
            [
                .. method.GetParameters().Select(parameter => parameter.ParameterType),
                (method as MethodInfo)?.ReturnType ?? typeof(void),
            ],
            _ => [],
        };

        Type[] shown =
        [
            .. Core.GetExportedTypes()
                .SelectMany(type => type.GetMembers(Declared).SelectMany(Signature)
                    .Concat(type.GetInterfaces())
                    .Append(type.BaseType ?? type))
                .SelectMany(Parts).Distinct(),
        ];
        Assert.Contains(typeof(Stream), shown);
        Assert.All(shown, type => Assert.Matches(@"^(System|Vitrine)\b", type.Assembly.GetName().Name));
    }

    // Without the mark, a file would name these properties as a user's.
    [Fact]
    public void Each_class_of_the_library_with_saved_properties_is_marked_as_built_in()
    {
        Type[] saving = [.. Core.GetTypes().Where(type => type.GetProperties(Declared).Any(own => own.IsDefined(typeof(SavedAttribute))))];
        Assert.Contains(typeof(Axes), saving);
        Assert.All(saving, type => Assert.True(type.IsDefined(typeof(BuiltInPropertiesAttribute), inherit: false), type.Name));
    }

    [Fact]
    public void The_program_names_no_gallery_and_no_kind_of_exhibit()
    {
        string[] particular =
        [
            .. Core.GetTypes()
                .Where(type => type.IsSubclassOf(typeof(Exhibit)) || type.IsSubclassOf(typeof(View)))
                .Select(type => type.Name.Split('`')[0]),
        ];
        string[] galleries = [.. Core.GetTypes().Select(type => type.Namespace).OfType<string>().Distinct()
            .Where(name => name.StartsWith("Vitrine.Galleries.", StringComparison.Ordinal)).Select(name => name["Vitrine.".Length..])
            .Except(["Galleries.Authoring"])];
        Assert.Contains("ImplicitSurface", particular);
        Assert.Contains("Galleries.Implicit", galleries);
        Assert.All(Sources("src/Vitrine.App"), source =>
        {
            Assert.DoesNotMatch($@"(?<![.\w])({string.Join('|', particular)})\b|\b({string.Join('|', galleries)})\b", source.Code);
            Assert.All(Catalog.Galleries, gallery => Assert.DoesNotContain($"\"{gallery.Id}\"", source.Text));
        });
    }

    // The formatter does not enforce the max_line_length of .editorconfig.
    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    [InlineData("benchmarks")]
    public void No_line_of_CSharp_is_over_140_columns(string folder)
    {
        string[] tooLong =
        [
            .. from source in Sources(folder)
               from line in source.Text.ReplaceLineEndings("\n").Split('\n').Index()
               where line.Item.EnumerateRunes().Count() > 140
               select $"{Path.Combine(folder, source.Path)}:{line.Index + 1}",
        ];
        Assert.True(tooLong.Length == 0, $"These lines are too long:\n{string.Join('\n', tooLong)}");
    }

    private static (string Path, string Text, string Code)[] Sources(string folder)
    {
        string root = Path.Combine(Repository.Root, folder);
        (string, string, string)[] sources =
        [
            .. from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
               let path = Path.GetRelativePath(root, file)
               where !path.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj")
               let text = File.ReadAllText(file)
               select (path, text, CommentOrPlainString().Replace(text, match => match.Groups["code"].Value)),
        ];
        Assert.NotEmpty(sources);
        return sources;
    }

    // An interpolated string may hold code, so it stays.
    [GeneratedRegex("""(?<code>\$"(\\.|[^"\\\n])*")|"(\\.|[^"\\\n])*"|//.*""")]
    private static partial Regex CommentOrPlainString();
}

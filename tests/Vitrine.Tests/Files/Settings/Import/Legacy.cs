using Vitrine.Files.Settings;

namespace Vitrine.Tests.Files.Settings.Import;

/// <summary>Writes files as 3D-XplorMath-J does, with nothing escaped.</summary>
internal static class Legacy
{
    public static string File(string kind, string exhibit, string view = "", string viewClass = "vmm.core.View") => $"""
        <?xml version="1.0"?>
        <exhibit-info>
           <exhibit class="vmm.{kind}">
              {exhibit}
           </exhibit>
           <view class="{viewClass}">
              {view}
           </view>
        </exhibit-info>
        """;

    public static SettingsFile Open(string kind, string exhibit, string view = "", string viewClass = "vmm.core.View") =>
        Saving.Read(File(kind, exhibit, view, viewClass));

    public static string Property(string name, string value) => $"""<property name="{name}" value="{value}"/>""" + "\n";

    public static string Parameter(string name, string value) =>
        $"""<parameter class="vmm.core.RealParam" name="{name}"><value default="{value}" value="{value}"/></parameter>""" + "\n";

    public static string UserParameter(string name, string value, bool isComplex = false) =>
        $"""<functionParam isComplex="{(isComplex ? "yes" : "no")}" name="{name}"><value value="{value}"/></functionParam>""" + "\n";

    public static string Function(string name, string definition) => $"""<function definition="{definition}" name="{name}"/>""" + "\n";

    public static string UserData(params string[] parts) => $"<userdata>\n{string.Concat(parts)}</userdata>\n";

    public static string Transform(string window, string viewpoint, string more = "", string name = "transform") =>
        $"""<{name} class="vmm.core3D.Transform3D"><window limits="{window}"/>{Property("viewPoint", viewpoint)}{more}</{name}>""" + "\n";
}

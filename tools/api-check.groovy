// Run by japicmp before its verdict. It takes a new method of an interface for a break, but no
// program can have implemented one that was released sealed.
import japicmp.model.JApiChangeStatus

jApiClasses.each { type ->
  def released = type.oldClass.orElse(null)
  if (released?.classFile2?.getAttribute('PermittedSubclasses') != null) {
    type.methods.removeIf { it.changeStatus == JApiChangeStatus.NEW }
  }
}
return jApiClasses

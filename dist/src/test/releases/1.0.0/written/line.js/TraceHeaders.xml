<parset name="ExtentManager">
  <par name="VFIO_VERSION" type="string"> 2006.2 </par>
  <par name="VFIO_EXTSIZE" type="long"> 4176 </par>
  <par name="VFIO_MAXFILE" type="int"> 1 </par>
  <par name="VFIO_MAXPOS" type="long"> 4176 </par>
  <par name="VFIO_EXTNAME" type="string"> TraceHeaders </par>
  <par name="VFIO_POLICY" type="string"> RANDOM </par>
</parset>
